module post {
    exports post.api;
}
